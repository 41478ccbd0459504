package rholab.app;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rholab.TestServer;
import rholab.journal.Server;

/** A server that 1.1.0 filled opens whole. */
class SecondReleaseIT {
    @TempDir
    Path folder;

    @Test
    void itsDumpOpensAndTakesWhatAWorkstationKept() throws IOException {
        ReleasedLab.unpack("1.1.0", folder);
        Server server = TestServer.get().emptyDatabase();
        TestServer.get().load(server, folder.resolve("server.sql"));
        TestServer.get().setClock(server, ReleasedLab.LATER);
        try (Workspace workspace = Workspace.open(
                TestLab.joined(folder.resolve("workstation"), server), new TestClock(ReleasedLab.LATER))) {
            SecondReleaseTest.assertWhole(workspace, folder, 28);
            SecondReleaseTest.assertUnsentArrive(workspace, folder);
        }
    }
}
