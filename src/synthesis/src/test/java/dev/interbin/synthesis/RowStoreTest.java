package dev.interbin.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.audio.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowStoreTest {
    /** Three blocks of 256 rows stay in memory, so the counts lie on both sides of the move to a file. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 256, 768, 1023, 1024, 1025, 10_000})
    void interleavedChainsGiveBackTheirOwnRowsInOrderAlsoBetweenAdditions(int count) throws Problem {
        Random random = new Random(count);
        RowStore ledger = new RowStore("list", 2, 3);
        List<RowStore.Chain> chains = Stream.generate(ledger::newChain).limit(7).toList();
        List<List<double[]>> expected =
                Stream.<List<double[]>>generate(ArrayList::new).limit(7).toList();
        for (int i = 0; i < count; i++) {
            int chain = random.nextInt(chains.size());
            double[] row = {random.nextGaussian(), i};
            chains.get(chain).add(row);
            expected.get(chain).add(row);
            if (i % 3000 == 2999) {
                assertThat(chains.get(chain).rows()).containsExactlyElementsOf(expected.get(chain));
            }
        }
        for (int chain = 0; chain < chains.size(); chain++) {
            assertThat(chains.get(chain).rows()).containsExactlyElementsOf(expected.get(chain));
        }
    }

    @Test
    void chainsThatAreReadFromSeveralThreadsGiveTheirOwnRows() throws Exception {
        RowStore ledger = new RowStore("list", 1, 1);
        List<RowStore.Chain> chains = Stream.generate(ledger::newChain).limit(4).toList();
        for (int i = 0; i < 200_000; i++) {
            chains.get(i % 4).add(i);
        }
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Future<List<double[]>>> read =
                chains.stream().map(chain -> threads.submit(chain::rows)).toList();
        threads.shutdown();
        for (int chain = 0; chain < 4; chain++) {
            int first = chain;
            assertThat(read.get(chain).get().stream().mapToDouble(row -> row[0]).toArray())
                    .isEqualTo(IntStream.range(0, 50_000)
                            .mapToDouble(i -> first + 4 * i)
                            .toArray());
        }
    }
}
