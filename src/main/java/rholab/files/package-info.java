/** Reading and writing users' files, with failures put in words. */
@NullMarked
package rholab.files;

import org.jspecify.annotations.NullMarked;
