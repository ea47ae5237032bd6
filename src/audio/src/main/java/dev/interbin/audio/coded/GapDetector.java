package dev.interbin.audio.coded;

import dev.interbin.audio.coded.Packet.Trouble;

/**
 * Detects lost audio between packets, and estimates its duration. A timestamp jump alone is not evidence, because
 * undamaged files have timestamps that jitter, drift and restart. Timestamps only confirm a sign of loss from the
 * container, and measure it.
 */
final class GapDetector {
    /** A longer jump is treated as a bad timestamp, so that a small file cannot claim years of missing audio. */
    private static final double LONGEST_LOSS_SECONDS = 600;

    /** A longer jump at a discontinuity is treated as the boundary between two concatenated streams. */
    private static final double LONGEST_DROPOUT_SECONDS = 1;

    /** The typical timestamp jitter of lossy audio in a container. */
    private static final double JITTER_SECONDS = 0.1;

    /** The longest wait for the next Ogg page or Matroska cluster, whose timestamp settles a suspected loss. */
    private static final double LONGEST_DOUBT_SECONDS = 10;

    /**
     * The result of checking the boundary between two packets.
     *
     * @param damage whether the audio since the first sign of loss is unreliable
     * @param seconds how far the timestamps jumped ahead of the sample count
     */
    record Finding(boolean damage, double seconds) {
        static final Finding NOTHING = new Finding(false, 0);
    }

    private final boolean numbered;
    private Trouble trouble = Trouble.NONE;
    private long troublePosition;
    private double troubleSeconds;
    private double offset = Double.NaN;
    private boolean keptTime;

    GapDetector(boolean numbered) {
        this.numbered = numbered;
    }

    /** Records a sign of loss at a packet that begins {@code countedSeconds} into the stream. */
    void suspect(Trouble sign, Packet packet, double countedSeconds) {
        if (sign != Trouble.NONE) {
            troubleSeconds = trouble == Trouble.NONE ? countedSeconds : troubleSeconds;
            trouble = sign.compareTo(trouble) > 0 ? sign : trouble;
            troublePosition = packet.position;
        }
    }

    /** Tells whether a suspected loss is undecided. The next page or block, which has its own timestamp, decides it. */
    boolean isInDoubt() {
        return trouble != Trouble.NONE;
    }

    /** Tells whether a certain loss is still waiting to be measured, as when the stream ends right after it. */
    boolean isLosing() {
        return trouble == Trouble.LOSS;
    }

    /**
     * Checks the boundary before a packet that begins {@code countedSeconds} into the stream. The previous packet
     * lasted {@code stepSeconds}.
     */
    Finding before(Packet next, double countedSeconds, double stepSeconds) {
        suspect(next.trouble, next, countedSeconds);
        boolean sameUnit = next.position < 0 || next.position == troublePosition;
        if (isInDoubt() && sameUnit && countedSeconds - troubleSeconds < LONGEST_DOUBT_SECONDS) {
            return Finding.NOTHING;
        }
        double now = next.seconds - countedSeconds;
        Finding finding = judge(keptTime ? now - offset : 0, stepSeconds);
        if (!Double.isNaN(now)) {
            keptTime = finding.damage() ? keptTime : Math.abs(now - offset) <= Math.max(JITTER_SECONDS, stepSeconds);
            offset = now;
        }
        trouble = Trouble.NONE;
        return finding;
    }

    private Finding judge(double jump, double stepSeconds) {
        double longest = trouble == Trouble.DISCONTINUITY ? LONGEST_DROPOUT_SECONDS : LONGEST_LOSS_SECONDS;
        if (trouble == Trouble.LOSS) {
            return new Finding(true, jump > 0 && jump < longest ? jump : 0);
        }
        if ((numbered || isInDoubt()) && jump > stepSeconds / 2 && jump < longest) {
            return new Finding(true, jump);
        }
        return jump > JITTER_SECONDS + 2 * stepSeconds ? new Finding(false, jump) : Finding.NOTHING;
    }
}
