/** The calculator, the tables, files of readings and the fraction estimates. None needs a login. */
@NullMarked
package rholab.ui.calculator;

import org.jspecify.annotations.NullMarked;
