/** The guided tasks, each one definition: its steps, instruments, fields and assessment. */
@NullMarked
package rholab.lab.task;

import org.jspecify.annotations.NullMarked;
