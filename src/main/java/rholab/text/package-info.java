/** Messages in Russian and English, and numbers as people type them. */
@NullMarked
package rholab.text;

import org.jspecify.annotations.NullMarked;
