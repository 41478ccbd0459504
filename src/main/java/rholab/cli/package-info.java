/** The command line: a thin face of the app package. docs/commands.md is its contract. */
@NullMarked
package rholab.cli;

import org.jspecify.annotations.NullMarked;
