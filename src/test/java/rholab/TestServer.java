package rholab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rholab.files.SafeFiles;
import rholab.files.TextFiles;
import rholab.journal.Server;

/** A PostgreSQL server on loopback that lives as long as this process. It is set up by the very SQL of docs/server.md. */
public final class TestServer {
    /** With the signs that a URL must escape. */
    public static final String PASSWORD = "тайна & 100%+x";

    private static final String ADMIN_PASSWORD = "administrator";
    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    private static TestServer running;

    private final Path folder;
    private final int port;
    private Process process;
    private int databases;

    private TestServer() throws IOException {
        folder = Files.createTempDirectory("rholab-server");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(folder.resolve("password"), ADMIN_PASSWORD);
        if (ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        run(
                tool("initdb"),
                "-D",
                "data",
                "-U",
                "postgres",
                "--pwfile",
                "password",
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--locale",
                "C",
                "-N");
        for (String name : List.of("own", "other")) {
            run(
                    "openssl",
                    "req",
                    "-x509",
                    "-newkey",
                    "rsa:2048",
                    "-nodes",
                    "-subj",
                    "/CN=localhost",
                    "-addext",
                    "subjectAltName=DNS:localhost",
                    "-keyout",
                    name + ".key",
                    "-out",
                    name + ".crt");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            kill();
            SafeFiles.discard(folder);
        }));
        start();
        admin("postgres", documented(0).get(0).replace("a long password", PASSWORD));
    }

    /** Whether the tests were told where PostgreSQL's programs are. */
    public static boolean isWanted() {
        return System.getProperty("postgres") != null;
    }

    public static synchronized TestServer get() {
        try {
            running = running == null ? new TestServer() : running;
            return running;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static String tool(String name) {
        return Path.of(Objects.requireNonNull(System.getProperty("postgres"), "run with -Pserver"), name)
                .toString();
    }

    /** PostgreSQL does not run as root. */
    private Process launch(String... command) throws IOException {
        return new ProcessBuilder(Stream.concat(
                                ROOT
                                        ? Stream.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups")
                                        : Stream.empty(),
                                Stream.of(command))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
    }

    private void run(String... command) throws IOException {
        if (launch(command).onExit().join().exitValue() != 0) {
            throw new IOException(Files.readString(folder.resolve("log")));
        }
    }

    /** Returns once it answers, and does nothing if it is up. */
    public synchronized void start() {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (true) {
            try {
                if (process == null || !process.isAlive()) {
                    process = launch(
                            tool("postgres"),
                            "-D",
                            "data",
                            "-h",
                            "127.0.0.1",
                            "-p",
                            String.valueOf(port),
                            "-k",
                            "",
                            "-l",
                            "-c",
                            "ssl_cert_file=../own.crt",
                            "-c",
                            "ssl_key_file=../own.key");
                }
                asAdmin("postgres").close();
                return;
            } catch (IOException | SQLException notYet) {
                if (System.nanoTime() > deadline) {
                    throw new IllegalStateException(TextFiles.read(folder.resolve("log"), 100), notYet);
                }
                LockSupport.parkNanos(50_000_000);
            }
        }
    }

    /** With no warning to it or to its clients. */
    public synchronized void kill() {
        List<ProcessHandle> workers = process.descendants().toList();
        process.destroyForcibly();
        workers.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    /** The server's own, or another's that is made out to the same name. */
    public Path certificate(String whose) {
        return folder.resolve(whose + ".crt");
    }

    private static List<String> documented(int block) {
        return Pattern.compile("(?s)```sql(.*?)```")
                .matcher(TextFiles.read(Path.of("docs/server.md"), 1))
                .results()
                .toList()
                .get(block)
                .group(1)
                .strip()
                .lines()
                .map(String::strip)
                .toList();
    }

    public synchronized Server emptyDatabase() {
        String name = "lab" + ++databases;
        admin("postgres", documented(0).get(1).replace("DATABASE rholab", "DATABASE " + name));
        return named(name);
    }

    public synchronized Server copyOf(Server original) {
        String name = "lab" + ++databases;
        admin("postgres", "CREATE DATABASE " + name + " TEMPLATE " + original.database());
        return named(name);
    }

    /** Fills a database from what pg_dump wrote. */
    public void load(Server server, Path dump) throws IOException {
        // Older versions of psql do not know the lines that guard a dump.
        Files.writeString(
                folder.resolve("dump.sql"), Files.readString(dump).replaceAll("(?m)^\\\\(un)?restrict .*$", ""));
        run(
                tool("psql"),
                "-v",
                "ON_ERROR_STOP=1",
                "-f",
                "dump.sql",
                "postgresql://postgres:" + ADMIN_PASSWORD + "@127.0.0.1:" + port + "/" + server.database());
    }

    private Server named(String database) {
        return Server.of("127.0.0.1", port, database, "rholab", PASSWORD, null);
    }

    public void restrict(Server server) {
        admin(server.database(), documented(1).toArray(String[]::new));
    }

    /** Gives the database a clock of its own, by a function that hides the system's. It holds for the connections made after the first call. */
    public void setClock(Server server, Instant now) {
        admin(
                server.database(),
                "CREATE SCHEMA IF NOT EXISTS test; GRANT USAGE ON SCHEMA test TO PUBLIC",
                "CREATE OR REPLACE FUNCTION test.clock_timestamp() RETURNS timestamptz LANGUAGE sql AS 'SELECT pg_catalog.clock_timestamp() + interval ''"
                        + Duration.between(Instant.now(), now).toMillis() + " milliseconds'''",
                "ALTER DATABASE " + server.database() + " SET search_path = public, test, pg_catalog");
    }

    public Server asOwner(Server server) {
        return Server.of(server.host(), port, server.database(), "postgres", ADMIN_PASSWORD, null);
    }

    private Connection asAdmin(String database) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + port + "/" + database, "postgres", ADMIN_PASSWORD);
    }

    public void admin(String database, String... statements) {
        try (Connection connection = asAdmin(database);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        } catch (SQLException fault) {
            throw new IllegalStateException(fault);
        }
    }

    public static String url(Server server) {
        return "jdbc:postgresql://" + server + "?"
                + server.options().entrySet().stream()
                        .map(option ->
                                option.getKey() + "=" + URLEncoder.encode(option.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&"));
    }
}
