package dev.interbin.audio;

/** A recording that is computed from another one, and can be computed from any other handle to that. */
public interface DerivedRecording extends Recording {
    Recording base();

    /** Returns the same sound, computed from another handle to the base. */
    Recording withBase(Recording handle);

    @Override
    default boolean isOverwritten() {
        return base().isOverwritten();
    }
}
