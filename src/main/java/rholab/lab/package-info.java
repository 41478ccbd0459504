/** The laboratory's people, instruments and records, a measurement's life, and who may do what. */
@NullMarked
package rholab.lab;

import org.jspecify.annotations.NullMarked;
