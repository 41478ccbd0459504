package rholab.app;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test its own copy of the demonstration laboratory. */
public abstract class LabTest {
    @TempDir
    protected Path folder;

    protected TestLab lab;
    protected Workspace workspace;

    @BeforeEach
    void openLaboratory() {
        lab = new TestLab(folder.resolve("данные лаборатории ?#%"));
        workspace = lab.workspace;
    }

    @AfterEach
    void closeLaboratory() {
        lab.close();
    }
}
