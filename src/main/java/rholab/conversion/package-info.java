/** Density at other temperatures and pressures. Units: kg/m³ in vacuum, °C, MPa gauge. */
@NullMarked
package rholab.conversion;

import org.jspecify.annotations.NullMarked;
