package rholab.sheet;

import java.util.List;
import java.util.Set;
import rholab.document.Block.Line;

/** A table of a format that is read whole. */
record LoadedTable(
        String name, boolean isHidden, List<Table.Line> lines, Set<Long> hiddenRows, List<MergedCells.Merge> merges)
        implements Table {
    @Override
    public void read(Table.Reader given) {
        Table.Reader reader = new MergedCells(merges, given);
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (hiddenRows.contains(line.number())) {
                reader.hidden(line.number());
            }
            if (!reader.row(line.number(), line.cells(), (double) index / lines.size())) {
                return;
            }
        }
    }
}
