package rholab.app;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneId;

/** Runs like the real clock, from a fixed morning, and can be moved. */
public final class TestClock implements InstantSource {
    public static final Instant MORNING =
            LocalDateTime.of(2026, 12, 18, 9, 0).atZone(ZoneId.systemDefault()).toInstant();

    private volatile Duration offset;
    private Runnable moved = () -> {};

    public TestClock(Instant start) {
        offset = Duration.between(Instant.now(), start);
    }

    public void move(Duration by) {
        offset = offset.plus(by);
        moved.run();
    }

    void onMove(Runnable action) {
        moved = action;
    }

    @Override
    public Instant instant() {
        return Instant.now().plus(offset);
    }
}
