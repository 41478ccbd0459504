package rholab.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkFoldersTest {
    @Test
    void aShareIsKnownByItsPathOrItsFileSystem(@TempDir Path local) {
        assertThat(NetworkFolders.isRemote("\\\\server\\share\\", "NTFS")).isTrue();
        assertThat(List.of("cifs", "smb3", "nfs4", "fuse.sshfs")).allMatch(type -> NetworkFolders.isRemote("/", type));
        assertThat(List.of("ext4", "NTFS", "fuseblk", "overlay")).noneMatch(type -> NetworkFolders.isRemote("/", type));
        assertThat(NetworkFolders.isRemote(local)).isFalse();
    }

    @Test
    void aMappedDriveIsKnownFromTheListOfConnections() {
        String listed =
                "Status       Local     Remote\r\nOK           Z:        \\\\server\\lab   Microsoft Windows Network\r\n";
        assertThat(NetworkFolders.lists(listed, "z:\\")).isTrue();
        assertThat(NetworkFolders.lists(listed, "D:\\")).isFalse();
    }
}
