package rholab.device;

import org.jspecify.annotations.Nullable;
import rholab.text.Refusal;

/**
 * How an instrument is connected.
 *
 * @param frame data bits, parity and stop bits, as 8N1
 * @param handshake by the RTS and CTS wires
 * @param format of the dialect {@code line}
 */
public record Link(
        String port,
        Dialect dialect,
        int baud,
        String frame,
        boolean handshake,
        @Nullable LineFormat format) {
    public Link {
        if (port.isBlank()) {
            throw Refusal.of("finding.missing").at("port");
        }
        if (baud < 110 || baud > 230_400) {
            throw Refusal.of("input.range", 110, 230_400).at("baud");
        }
        if (!frame.matches("[78][NOE][12]")) {
            throw Refusal.of("device.frame").at("frame");
        }
        if (dialect == Dialect.LINE && format == null) {
            throw Refusal.of("device.noFormat").at("unit");
        }
    }
}
