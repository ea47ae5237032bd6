package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.Pitch;

/**
 * The highest level around each frame, against which faint sound is judged. It looks a bounded time to each side, so
 * that a part of a recording gives the same result as the whole.
 */
final class SurroundingLevel {
    static final int FRAMES_BEFORE = 300;
    static final int FRAMES_AFTER = 200;

    /** An earlier level counts for less as time passes, so that quiet music can follow loud. */
    static final double FADE_DB_PER_SECOND = 5;

    private final double[] levelsDb;

    /** Takes the levels of consecutive frames. */
    SurroundingLevel(double[] levelsDb) {
        this.levelsDb = levelsDb;
    }

    double recentDb(int frame) {
        double highest = Units.SILENCE_DBFS;
        for (int age = Math.min(frame, FRAMES_BEFORE); age >= 0; age--) {
            double faded = levelsDb[frame - age] - FADE_DB_PER_SECOND * Pitch.HOP_SECONDS * age;
            highest = faded > highest ? faded : highest;
        }
        return highest;
    }

    double comingDb(int frame) {
        double highest = Units.SILENCE_DBFS;
        for (int later = Math.min(levelsDb.length - 1, frame + FRAMES_AFTER); later >= frame; later--) {
            highest = levelsDb[later] > highest ? levelsDb[later] : highest;
        }
        return highest;
    }
}
