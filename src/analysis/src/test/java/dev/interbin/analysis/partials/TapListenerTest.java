package dev.interbin.analysis.partials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.partials.LevelCurve;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TapListenerTest {
    /** Taps at 1, 2 and 3 s, of 201, 201.2 and 201.4 Hz, and a stray knock at 4 s. */
    private static double taps(double t) {
        double tap = Math.min(3, Math.floor(t));
        return 1e-5 * Math.sin(1e9 * t * t)
                + (t < 4 ? 0 : 0.3 * Math.exp(-40 * (t - 4)) * Math.sin(2 * Math.PI * 1500 * (t - 4)))
                + (tap < 1
                        ? 0
                        : 0.3 * Math.exp(-15 * (t - tap)) * Math.sin(2 * Math.PI * (200.8 + 0.2 * tap) * (t - tap)));
    }

    @Test
    void waitsForTapsAndAveragesThem() throws IOException {
        Recording all = Sounds.of(7, TapListenerTest::taps);
        AtomicLong heard = new AtomicLong();
        Recording live = (Recording) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Recording.class},
                (proxy, method, arguments) ->
                        method.getName().equals("end") ? (Object) heard.get() : method.invoke(all, arguments));
        TapListener listener = new TapListener(Driver.live(new Selection(live, ChannelChoice.MIX, Span.WHOLE)), true);
        heard.set(12_000);
        assertThat(listener.update()).isEmpty();
        heard.set(all.end());
        NoteReading reading = listener.update().orElseThrow();
        assertThat(reading.taps()).isEqualTo(3);
        assertThat(reading.strays()).isEqualTo(1);
        assertThat(reading.note().partials())
                .singleElement()
                .satisfies(mode -> assertThat(mode.frequencyHz()).isCloseTo(201.2, within(0.002)));
        LevelCurve curve = reading.levels().get(0);
        assertThat(curve.levelsDbfs().get(9))
                .isCloseTo(20 * Math.log10(0.3 * Math.exp(-15 * 10 * curve.stepSeconds())), within(0.2));
    }
}
