package rholab.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import rholab.files.Digests;
import rholab.files.SafeFiles;
import rholab.text.Refusal;

/**
 * The automatic backups of one folder. A journal is cut into pieces, each stored once under its hash, and a backup is the list of its pieces. A signed file never changes, so all backups share it.
 */
record Pieces(Path folder) {
    private static final String TITLE = "RhoLab automatic backup 1; it needs the folder 'pieces' beside it";
    private static final int SIZE = 32 << 10;
    private static final int MOST_LIST_MEGABYTES = 256;

    /** Most of a journal is signed files, which are packed already. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    static boolean isList(Path backup) {
        try (InputStream in = Files.newInputStream(backup)) {
            return new String(in.readNBytes(TITLE.length()), StandardCharsets.US_ASCII).equals(TITLE);
        } catch (IOException fault) {
            throw SafeFiles.unreadable(backup, fault);
        }
    }

    static Pieces beside(Path list) {
        return new Pieces(Objects.requireNonNull(list.toAbsolutePath().getParent()));
    }

    /** The list is written last, when every piece is known to be there and whole. */
    void store(Path database, Path list) {
        List<String> hashes = new ArrayList<>();
        try (InputStream in = Files.newInputStream(database)) {
            for (byte[] piece = in.readNBytes(SIZE); piece.length > 0; piece = in.readNBytes(SIZE)) {
                String hash = hashOf(piece);
                if (read(hash).isEmpty()) {
                    write(hash, piece);
                }
                hashes.add(hash);
            }
        } catch (IOException fault) {
            throw SafeFiles.unreadable(database, fault);
        }
        writeList(list, hashes);
    }

    /** Copies one backup to another place, under the same name. */
    void copy(Path list, Pieces other) {
        List<String> hashes = hashesIn(list);
        hashes.stream()
                .filter(hash -> other.read(hash).isEmpty())
                .forEach(hash -> other.write(hash, require(hash, list)));
        writeList(other.folder.resolve(list.getFileName()), hashes);
    }

    /** Whether the other place has this very list, and a file for each of its pieces. */
    static boolean isCopied(Path list, Pieces other) {
        Path copy = other.folder.resolve(list.getFileName());
        List<String> hashes = hashesIn(list);
        return Files.isRegularFile(copy)
                && isList(copy)
                && hashesIn(copy).equals(hashes)
                && hashes.stream().map(other::fileOf).allMatch(Files::isRegularFile);
    }

    void assemble(Path list, OutputStream out) throws IOException {
        for (String hash : hashesIn(list)) {
            out.write(require(hash, list));
        }
    }

    /** Removes the pieces that no backup in the folder lists. */
    void tidy() {
        Set<String> used = SafeFiles.list(folder).stream()
                .filter(file -> SafeFiles.extension(file).equals("db") && Files.isRegularFile(file) && isList(file))
                .flatMap(list -> hashesIn(list).stream())
                .collect(Collectors.toSet());
        SafeFiles.list(folder.resolve("pieces")).stream()
                .flatMap(group -> SafeFiles.list(group).stream())
                .filter(piece -> !used.contains(String.valueOf(piece.getFileName())))
                .forEach(SafeFiles::discard);
    }

    private byte[] require(String hash, Path list) {
        return read(hash).orElseThrow(() -> Refusal.of("backup.noPiece", list));
    }

    /** Empty where it is missing or spoilt. */
    private Optional<byte[]> read(String hash) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(fileOf(hash)), 1 << 16)) {
            return Optional.of(in.readNBytes(SIZE + 1))
                    .filter(piece -> hashOf(piece).equals(hash));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private void write(String hash, byte[] piece) {
        SafeFiles.write(fileOf(hash), out -> {
            try (OutputStream packed = new QuickGzip(out)) {
                packed.write(piece);
            }
        });
    }

    private Path fileOf(String hash) {
        return folder.resolve("pieces").resolve(hash.substring(0, 2)).resolve(hash);
    }

    private static String hashOf(byte[] piece) {
        RightOfWay.give();
        return HexFormat.of().formatHex(Digests.of(piece));
    }

    private static void writeList(Path list, List<String> hashes) {
        SafeFiles.write(list, (TITLE + "\n" + String.join("\n", hashes) + "\n").getBytes(StandardCharsets.US_ASCII));
    }

    private static List<String> hashesIn(Path list) {
        return new String(SafeFiles.read(list, MOST_LIST_MEGABYTES), StandardCharsets.US_ASCII)
                .lines()
                .filter(line -> line.matches("[0-9a-f]{64}"))
                .toList();
    }
}
