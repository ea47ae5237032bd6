package dev.interbin.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.audio.Problem;
import dev.interbin.engine.AnalysisSettings;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    @Test
    void analysisTooLargeForMemoryIsRefusedBeforeAllocating() throws Problem {
        AnalysisSettings largest =
                AnalysisSettings.defaults().withFrameLength(1 << 20).withPadding(16);
        assertThat(MemoryBudget.analysers(largest, 1, 2L << 30)).isEqualTo(1);
        assertThatThrownBy(() -> MemoryBudget.analysers(largest.withFrameLength(1_000_003), 1, 2L << 30))
                .hasMessageContaining("MiB of memory");
    }
}
