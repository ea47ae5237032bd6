package dev.interbin.audio.coded;

import dev.interbin.audio.coded.Packet.LossSign;

/**
 * Detects lost audio between packets, and estimates its duration. A timestamp jump alone is not evidence, because
 * undamaged files have timestamps that jitter, drift and restart. Timestamps only confirm a sign of loss from the
 * container, and measure it.
 */
final class GapDetector {
    /** A longer jump is treated as a bad timestamp, so that a small file cannot claim years of missing audio. */
    private static final double MAX_LOSS_SECONDS = 600;

    /** A longer jump at a discontinuity is treated as the boundary between two concatenated streams. */
    private static final double MAX_DROPOUT_SECONDS = 1;

    /** The typical timestamp jitter of lossy audio in a container. */
    private static final double JITTER_SECONDS = 0.1;

    /** The longest wait for the next Ogg page or Matroska cluster, whose timestamp settles a suspected loss. */
    private static final double MAX_PENDING_SECONDS = 10;

    /**
     * The result of checking the boundary between two packets.
     *
     * @param damage whether the audio since the first sign of loss is unreliable
     * @param seconds how far the timestamps jumped ahead of the sample count
     */
    record Finding(boolean damage, double seconds) {
        static final Finding NOTHING = new Finding(false, 0);
    }

    private final boolean hasSampleNumbers;
    private LossSign lossSign = LossSign.NONE;
    private long signPosition;
    private double signSeconds;
    private double offset = Double.NaN;
    private boolean timestampsReliable;

    GapDetector(boolean hasSampleNumbers) {
        this.hasSampleNumbers = hasSampleNumbers;
    }

    /** Records a sign of loss at a packet that begins {@code countedSeconds} into the stream. */
    void suspect(LossSign sign, Packet packet, double countedSeconds) {
        if (sign != LossSign.NONE) {
            signSeconds = lossSign == LossSign.NONE ? countedSeconds : signSeconds;
            lossSign = sign.compareTo(lossSign) > 0 ? sign : lossSign;
            signPosition = packet.position;
        }
    }

    /** Tells whether a suspected loss is undecided. The next page or block, which has its own timestamp, decides it. */
    boolean hasPendingLoss() {
        return lossSign != LossSign.NONE;
    }

    /** Tells whether a certain loss is still waiting to be measured, as when the stream ends right after it. */
    boolean hasCertainLoss() {
        return lossSign == LossSign.LOSS;
    }

    /**
     * Checks the boundary before a packet that begins {@code countedSeconds} into the stream. The previous packet
     * lasted {@code stepSeconds}.
     */
    Finding before(Packet next, double countedSeconds, double stepSeconds) {
        suspect(next.lossSign, next, countedSeconds);
        boolean sameUnit = next.position < 0 || next.position == signPosition;
        if (hasPendingLoss() && sameUnit && countedSeconds - signSeconds < MAX_PENDING_SECONDS) {
            return Finding.NOTHING;
        }
        double now = next.seconds - countedSeconds;
        Finding finding = classify(timestampsReliable ? now - offset : 0, stepSeconds);
        if (!Double.isNaN(now)) {
            timestampsReliable = finding.damage()
                    ? timestampsReliable
                    : Math.abs(now - offset) <= Math.max(JITTER_SECONDS, stepSeconds);
            offset = now;
        }
        lossSign = LossSign.NONE;
        return finding;
    }

    private Finding classify(double jump, double stepSeconds) {
        double maxJump = lossSign == LossSign.DISCONTINUITY ? MAX_DROPOUT_SECONDS : MAX_LOSS_SECONDS;
        if (lossSign == LossSign.LOSS) {
            return new Finding(true, jump > 0 && jump < maxJump ? jump : 0);
        }
        if ((hasSampleNumbers || hasPendingLoss()) && jump > stepSeconds / 2 && jump < maxJump) {
            return new Finding(true, jump);
        }
        return jump > JITTER_SECONDS + 2 * stepSeconds ? new Finding(false, jump) : Finding.NOTHING;
    }
}
