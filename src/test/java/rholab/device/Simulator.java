package rholab.device;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;

/** An instrument at the far end of a real pseudo-terminal. Linux only. */
public final class Simulator implements AutoCloseable {
    private static final int READ_WRITE_NO_TERMINAL = 0x102;
    private static final int NON_BLOCKING = 0x800;

    /** The C library, with Java's spelling of its names. */
    public interface Posix extends Library {
        int open(String path, int flags);

        int grantpt(int descriptor);

        int unlockpt(int descriptor);

        String ptsname(int descriptor);

        int tcgetattr(int descriptor, byte[] settings);

        void cfmakeraw(byte[] settings);

        int tcsetattr(int descriptor, int when, byte[] settings);

        int read(int descriptor, byte[] buffer, long count);

        int write(int descriptor, byte[] buffer, long count);

        int close(int descriptor);
    }

    private final Posix posix = Native.load("c", Posix.class);
    private final int master = posix.open("/dev/ptmx", READ_WRITE_NO_TERMINAL | NON_BLOCKING);
    private final String port;
    private final int slave;
    private final Thread thread;
    private volatile boolean plugged = true;

    /** The instrument answers each request line; an empty answer is silence, and null pulls the cable. */
    public Simulator(UnaryOperator<String> instrument) {
        posix.grantpt(master);
        posix.unlockpt(master);
        port = posix.ptsname(master);
        slave = posix.open(port, READ_WRITE_NO_TERMINAL);
        byte[] settings = new byte[256];
        posix.tcgetattr(slave, settings);
        posix.cfmakeraw(settings);
        posix.tcsetattr(slave, 0, settings);
        thread = new Thread(() -> serve(instrument));
        thread.start();
    }

    /** Gives the replies in turn, and the last one from then on. */
    public static Simulator replying(String... replies) {
        AtomicInteger asked = new AtomicInteger();
        return new Simulator(request -> replies[Math.min(asked.getAndIncrement(), replies.length - 1)]);
    }

    /** A DMA M that has these results, each to be fetched once. */
    public static Simulator densimeter(String... results) {
        Iterator<String> left = List.of(results).iterator();
        return new Simulator(request -> switch (request) {
            case "finished" -> "Measurement finished\r";
            case "getdatahead" -> "Specific Gravity;Density;Density Temperature;Density Condition\r";
            case "getdataunit" -> "-;g/cm³;°C;-\r";
            case "getdata" -> left.hasNext() ? left.next() + "\r" : "no new data available\r";
            default -> "";
        });
    }

    public String port() {
        return port;
    }

    public void send(String text) {
        byte[] bytes = text.getBytes(Charset.forName("IBM850"));
        posix.write(master, bytes, bytes.length);
    }

    private void serve(UnaryOperator<String> instrument) {
        StringBuilder request = new StringBuilder();
        byte[] one = new byte[1];
        while (plugged) {
            if (posix.read(master, one, 1) != 1) {
                LockSupport.parkNanos(2_000_000);
            } else if (one[0] == '\r') {
                Optional.ofNullable(instrument.apply(request.toString()))
                        .ifPresentOrElse(this::send, () -> plugged = false);
                request.setLength(0);
            } else if (one[0] != '\n') {
                request.append((char) one[0]);
            }
        }
        posix.close(slave);
        posix.close(master);
    }

    @Override
    public void close() throws InterruptedException {
        plugged = false;
        thread.join();
    }
}
