/** The journal as a list on paper and in a workbook. */
@NullMarked
package rholab.app.listing;

import org.jspecify.annotations.NullMarked;
