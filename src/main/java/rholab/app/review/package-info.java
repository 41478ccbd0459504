/** What is put before those who sign and approve, and what they may do with it. */
@NullMarked
package rholab.app.review;

import org.jspecify.annotations.NullMarked;
