/** RhoLab: density of crude oil and petroleum products by Р 50.2.075-2010. */
@NullMarked
package rholab;

import org.jspecify.annotations.NullMarked;
