package org.terralane.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobTest {
  @Test
  void runsEachStepOnceEvenInNestedLoops() {
    AtomicIntegerArray calls = new AtomicIntegerArray(400);
    try (Workers workers = new Workers(2)) {
      Job job = workers.newJob();
      job.forEach(20, i -> job.forEach(20, j -> calls.incrementAndGet(20 * i + j)));
    }
    assertThat(IntStream.range(0, 400).map(calls::get)).containsOnly(1);
  }

  @Test
  void throwsWhatAStepThrew() {
    RuntimeException fault = new IllegalStateException();
    try (Workers workers = new Workers(3)) {
      assertThatThrownBy(
              () ->
                  workers
                      .newJob()
                      .forEach(
                          50,
                          i -> {
                            throw fault;
                          }))
          .isSameAs(fault);
    }
  }

  @Test
  void stopsAtTheStepAfterItIsCancelled() {
    Job job = Job.inline();
    List<Integer> done = new ArrayList<>();
    assertThatThrownBy(
            () ->
                job.forEach(
                    10,
                    i -> {
                      done.add(i);
                      job.cancel();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(done).containsExactly(0);
  }

  @Test
  void progressRisesWithinItsStage() {
    Job job = Job.inline();
    List<Double> seen = new ArrayList<>();
    job.stage("heights", 0.2, 0.5);
    for (int loop = 0; loop < 3; loop++) {
      job.forEach(10, i -> seen.add(job.progress().fraction()));
    }
    assertThat(seen)
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(share -> share >= 0.2 && share <= 0.5);
  }
}
