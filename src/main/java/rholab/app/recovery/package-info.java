/** Taking signed protocols back from their files, and bringing home what was done without the server. */
@NullMarked
package rholab.app.recovery;

import org.jspecify.annotations.NullMarked;
