package rholab.ui.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static rholab.ui.journal.ProtocolStanding.Action.ANNUL;
import static rholab.ui.journal.ProtocolStanding.Action.APPROVE;
import static rholab.ui.journal.ProtocolStanding.Action.CORRECT;
import static rholab.ui.journal.ProtocolStanding.Action.HISTORY;
import static rholab.ui.journal.ProtocolStanding.Action.NEXT;
import static rholab.ui.journal.ProtocolStanding.Action.TO_CORRECTION;

import java.util.List;
import org.junit.jupiter.api.Test;
import rholab.app.LabTest;
import rholab.app.Session;

class ProtocolStandingTest extends LabTest {
    private List<ProtocolStanding.Action> actions(long id, Session session) {
        return ProtocolStanding.read(workspace, workspace.measurements().get(id))
                .actionsOf(session.operator());
    }

    @Test
    void theButtonsFollowTheStateAndTheRole() {
        long id = lab.sign(lab.draft("1")).id();
        assertThat(actions(id, lab.technician))
                .startsWith(NEXT)
                .contains(CORRECT)
                .doesNotContain(APPROVE, ANNUL);
        assertThat(actions(id, lab.head)).startsWith(APPROVE).contains(ANNUL);
        workspace.protocols().giveBack(lab.head, id, "Опечатка");
        assertThat(actions(id, lab.head)).containsExactly(NEXT, TO_CORRECTION, HISTORY);
    }
}
