/** Shewhart charts, after ГОСТ Р ИСО 5725-6 clause 6. */
@NullMarked
package rholab.method.control;

import org.jspecify.annotations.NullMarked;
