package dev.interbin.audio;

import static dev.interbin.language.Text.tr;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which channels to analyse.
 *
 * @param number a channel, counted from 1; 0 for the mean of all channels; or −1 for each channel separately
 */
public record ChannelChoice(int number) {
    public static final ChannelChoice MIX = new ChannelChoice(0);
    public static final ChannelChoice ALL = new ChannelChoice(-1);

    /** Reads "mix", "all" or a number from 1. */
    public static ChannelChoice parse(String text) {
        if (text.equalsIgnoreCase("mix") || text.equalsIgnoreCase("all")) {
            return text.equalsIgnoreCase("mix") ? MIX : ALL;
        }
        if (!text.matches("0*[1-9][0-9]{0,8}")) {
            throw new IllegalArgumentException(tr("the channel must be mix, all or a number from 1, not '{0}'", text));
        }
        return new ChannelChoice(Integer.parseInt(text));
    }

    /** Expands this choice into the signals to analyse: the mix, one channel, or every channel. */
    public List<ChannelChoice> resolve(Recording recording) throws Problem {
        if (number > recording.channels()) {
            throw new Problem(
                    recording.name(),
                    recording.channels() == 1
                            ? tr("there is no channel {0}; the sound is mono", number)
                            : tr("there is no channel {0}; choose mix or 1 to {1}", number, recording.channels()));
        }
        return number >= 0
                ? List.of(this)
                : IntStream.rangeClosed(1, recording.channels())
                        .mapToObj(ChannelChoice::new)
                        .toList();
    }

    @Override
    public String toString() {
        return number > 0 ? Integer.toString(number) : number == 0 ? "mix" : "all";
    }
}
