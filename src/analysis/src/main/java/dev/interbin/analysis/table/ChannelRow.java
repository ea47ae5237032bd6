package dev.interbin.analysis.table;

import dev.interbin.audio.ChannelChoice;
import java.util.List;

/**
 * A result of one channel.
 *
 * @param <T> the result's type
 * @param channel the channel, or the mix
 * @param value the result
 */
public record ChannelRow<T>(ChannelChoice channel, T value) {
    public static <T> List<ChannelRow<T>> of(ChannelChoice channel, List<T> values) {
        return values.stream().map(value -> new ChannelRow<>(channel, value)).toList();
    }
}
