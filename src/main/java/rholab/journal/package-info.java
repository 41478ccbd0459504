/** The SQLite journal: storage, migrations, the audit trail and backups. */
@NullMarked
package rholab.journal;

import org.jspecify.annotations.NullMarked;
