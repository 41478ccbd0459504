/** The vibrating densimeter, clauses 19–25. */
@NullMarked
package rholab.method.densimeter;

import org.jspecify.annotations.NullMarked;
