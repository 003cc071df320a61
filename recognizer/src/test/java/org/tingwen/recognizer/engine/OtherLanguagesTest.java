package org.tingwen.recognizer.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.support.TestData;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Turn;

class OtherLanguagesTest {
  @Test
  void theBuiltInModelMarksAnUnseenEnglishSpeakerAndGivesNoWords() throws IOException {
    Path english = TestData.data("speech/other-languages/en-ls1235-135883-0000.opus");
    try (Recognizer checked = Recognizers.builtIn();
        Recognizer unchecked =
            Recognizers.builtIn(RecognizerOptions.defaults().withLanguageCheck(false))) {
      Transcript transcript = checked.transcribe(english);

      assertThat(transcript.words()).isEmpty();
      assertThat(transcript.turns()).isNotEmpty().allMatch(Turn::otherLanguage);
      assertThat(unchecked.transcribe(english).words()).isNotEmpty();
    }
  }
}
