package dev.interbin.audio;

import java.io.IOException;

/** A recording that is computed from another one, whose format and length it has, and can be computed from any other handle to that. */
public interface DerivedRecording extends Recording {
    Recording base();

    /** Returns the same sound, computed from another handle to the base. */
    Recording withBase(Recording handle);

    @Override
    default boolean isOverwritten() {
        return base().isOverwritten();
    }

    @Override
    default String name() {
        return base().name();
    }

    @Override
    default double sampleRateHz() {
        return base().sampleRateHz();
    }

    @Override
    default int channels() {
        return base().channels();
    }

    @Override
    default String encoding() {
        return base().encoding();
    }

    @Override
    default long start() {
        return base().start();
    }

    @Override
    default long end() {
        return base().end();
    }

    @Override
    default long exactEnd() throws IOException {
        return base().exactEnd();
    }
}
