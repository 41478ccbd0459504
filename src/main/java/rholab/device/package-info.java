/** Readings from balances, densimeters and thermometers over serial ports. The formats were not tried on hardware. */
@NullMarked
package rholab.device;

import org.jspecify.annotations.NullMarked;
