package rholab.app.shift;

import java.util.List;
import rholab.Internal;
import rholab.text.Message;

/**
 * What a paste or an import would do to the bench sheet. It is shown before anything is stored.
 *
 * @param remarks on what is left out
 */
@Internal
public record Plan(List<Row> rows, List<Message> remarks) {
    /**
     * What happens to one sample.
     *
     * @param fate which row it goes to
     * @param fills the values for its empty fields
     * @param questions its clashes. Each is left as it is unless a person agrees
     */
    public record Row(Object title, Message fate, List<Object> fills, List<Message> questions) {}

    public boolean isEmpty() {
        return rows.stream().allMatch(row -> row.fills.isEmpty() && row.questions.isEmpty());
    }
}
