package rholab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import rholab.journal.Server;

/** A cable to the test server that can be slow, pulled, or dead without a word. */
public final class Relay implements AutoCloseable {
    private final AtomicLong carried = new AtomicLong();
    /** What befalls the next commit of a write. */
    public enum Mishap {
        NONE,
        REQUEST_LOST,
        ANSWER_LOST,
        ANSWER_LOST_AND_PULLED
    }

    private final Server server;
    private final ServerSocket entrance;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final AtomicReference<Mishap> mishap = new AtomicReference<>(Mishap.NONE);
    private final AtomicInteger requests = new AtomicInteger();
    private volatile long delayNanos;
    private volatile boolean pulled;
    private volatile boolean silent;

    public Relay(Server server) {
        this.server = server;
        try {
            entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        inBackground(this::accept);
    }

    /** In the clear and with no prepared statement, so that a commit can be seen. */
    public Server watched() {
        Map<String, String> options = new HashMap<>(server.options());
        options.putAll(Map.of("sslmode", "disable", "prepareThreshold", "0"));
        return new Server(server.host(), entrance.getLocalPort(), server.database(), options);
    }

    public Server end() {
        return new Server(server.host(), entrance.getLocalPort(), server.database(), server.options());
    }

    public void delay(Duration eachWay) {
        delayNanos = eachWay.toNanos();
    }

    public void atNextCommit(Mishap what) {
        mishap.set(what);
    }

    /** How many times a client has spoken after the server. */
    public long bytesCarried() {
        return carried.get();
    }

    public int roundTrips() {
        return requests.get();
    }

    /** Both ends learn of it at once, and may connect again. */
    public void cut() {
        sockets.forEach(this::drop);
    }

    public void pull() {
        pulled = true;
        cut();
    }

    /** Nothing passes, and neither end is told. */
    public void fallSilent() {
        silent = true;
    }

    public void mend() {
        if (silent) {
            cut();
        }
        pulled = false;
        silent = false;
    }

    private void accept() {
        while (!entrance.isClosed()) {
            Socket client = null;
            try {
                client = entrance.accept();
                if (pulled) {
                    throw new IOException("pulled");
                }
                Socket near = client;
                Socket far = new Socket(server.host(), server.port());
                AtomicReference<Mishap> due = new AtomicReference<>(Mishap.NONE);
                AtomicBoolean answered = new AtomicBoolean(true);
                inBackground(() -> carry(near, far, text -> {
                    if (answered.getAndSet(false)) {
                        requests.incrementAndGet();
                    }
                    if (text.contains("COMMIT\0")) {
                        due.set(mishap.getAndSet(Mishap.NONE));
                    }
                    return due.get() != Mishap.REQUEST_LOST;
                }));
                inBackground(() -> carry(far, near, text -> {
                    answered.set(true);
                    pulled |= due.get() == Mishap.ANSWER_LOST_AND_PULLED;
                    return due.get() == Mishap.NONE;
                }));
            } catch (IOException refused) {
                Optional.ofNullable(client).ifPresent(this::drop);
            }
        }
    }

    /** Each piece waits from its own arrival, as on a long cable. */
    private void carry(Socket from, Socket to, Predicate<String> passes) {
        sockets.add(from);
        ExecutorService cable = Executors.newSingleThreadExecutor(Relay::daemon);
        byte[] buffer = new byte[1 << 16];
        try {
            to.setTcpNoDelay(true);
            for (int size = from.getInputStream().read(buffer);
                    size > 0 && passes.test(new String(buffer, 0, size, StandardCharsets.ISO_8859_1));
                    size = from.getInputStream().read(buffer)) {
                byte[] piece = Arrays.copyOf(buffer, size);
                carried.addAndGet(size);
                long due = System.nanoTime() + delayNanos;
                if (!silent) {
                    cable.execute(() -> deliver(piece, due, to));
                }
            }
        } catch (IOException ended) {
            drop(from);
        }
        cable.execute(() -> {
            drop(from);
            if (!silent) {
                drop(to);
            }
        });
        cable.shutdown();
    }

    private void deliver(byte[] piece, long due, Socket to) {
        while (System.nanoTime() < due) {
            LockSupport.parkNanos(due - System.nanoTime());
        }
        try {
            to.getOutputStream().write(piece);
        } catch (IOException ended) {
            drop(to);
        }
    }

    private void drop(Socket socket) {
        sockets.remove(socket);
        try {
            socket.close();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static void inBackground(Runnable task) {
        daemon(task).start();
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "relay");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        cut();
    }
}
