package rholab.device;

import org.jspecify.annotations.Nullable;
import rholab.text.Named;

/** An instrument's protocol, with its usual line settings. */
public enum Dialect implements Named {
    MT_SICS(9600, "8N1"),
    SBI(1200, "7O1"),
    AND(2400, "7E1"),
    OHAUS(9600, "8N1"),
    DMA_M(9600, "8N1"),
    LT_300(4800, "8N1"),
    LINE(9600, "8N1");

    private final int baud;
    private final String frame;

    Dialect(int baud, String frame) {
        this.baud = baud;
        this.frame = frame;
    }

    public Link usualLink(String port, @Nullable LineFormat format) {
        return new Link(port, this, baud, frame, this == SBI, format);
    }
}
