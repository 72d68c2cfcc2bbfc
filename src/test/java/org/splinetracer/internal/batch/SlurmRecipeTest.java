package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SlurmRecipeTest {
    /** Under {@code sbatch --array=3}, Slurm gives the task the number 3 and counts one task. */
    @Test
    void aTaskThatIsSubmittedAgainAloneKeepsItsShard() throws IOException {
        Matcher recipe = Pattern.compile("(?s)#SBATCH --array=1-(\\d+).*?--shard \"(.*?)\"")
                .matcher(Files.readString(Path.of("docs/batches.md")));
        assertThat(recipe.find()).isTrue();
        String shard = recipe.group(2).replace("$SLURM_ARRAY_TASK_ID", "3").replace("$SLURM_ARRAY_TASK_COUNT", "1");
        assertThat(Shard.parse(shard)).hasToString("3/" + recipe.group(1));
    }
}
