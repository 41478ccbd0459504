/** One content model for everything that is printed, and its PDF and XLSX forms. */
@NullMarked
package rholab.document;

import org.jspecify.annotations.NullMarked;
