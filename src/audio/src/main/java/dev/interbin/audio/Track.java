package dev.interbin.audio;

/**
 * One of a file's sound tracks.
 *
 * @param number its place among the sound tracks, counted from 1
 * @param description its title, language and encoding, as far as the file gives them
 */
public record Track(int number, String description) {
    /** Selects the track that the file marks as its default, or else the first. */
    public static final int DEFAULT = 0;

    @Override
    public String toString() {
        return number + " (" + description + ")";
    }
}
