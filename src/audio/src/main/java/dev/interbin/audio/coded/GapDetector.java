package dev.interbin.audio.coded;

import dev.interbin.audio.coded.Packet.Trouble;

/**
 * Tells where sound is missing between packets, and how much. Timestamps alone are no evidence, since whole files have
 * ones that jitter, drift and restart. They confirm a container's sign of trouble, and give the loss its size.
 */
final class GapDetector {
    /** A longer jump is taken for a wrong timestamp, so that a small file cannot claim years of missing sound. */
    private static final double LONGEST_LOSS_SECONDS = 600;

    /** A longer jump at a discontinuity is taken for a join. */
    private static final double LONGEST_DROPOUT_SECONDS = 1;

    /** Containers stamp lossy sound about this loosely. */
    private static final double JITTER_SECONDS = 0.1;

    /** No page or cluster is expected to last longer. */
    private static final double LONGEST_DOUBT_SECONDS = 10;

    /**
     * What lies between two packets.
     *
     * @param damage whether the sound since the trouble began is not to be trusted
     * @param seconds how much later than counted the timestamps go on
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

    /** Takes a sign of trouble at a packet, which begins after so much sound. */
    void suspect(Trouble sign, Packet packet, double countedSeconds) {
        if (sign != Trouble.NONE) {
            troubleSeconds = trouble == Trouble.NONE ? countedSeconds : troubleSeconds;
            trouble = sign.compareTo(trouble) > 0 ? sign : trouble;
            troublePosition = packet.position;
        }
    }

    /** Tells whether trouble awaits its verdict. That comes with the next page or block, whose timestamp is its own. */
    boolean isInDoubt() {
        return trouble != Trouble.NONE;
    }

    /** Tells whether the packets ended with sound lost and no verdict yet. */
    boolean isLosing() {
        return trouble == Trouble.LOSS;
    }

    /** Looks at the packet that comes after so much sound, of which the one before gave {@code stepSeconds}. */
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
