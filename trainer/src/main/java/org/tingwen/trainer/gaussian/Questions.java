package org.tingwen.trainer.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.tingwen.mandarin.sounds.SyllableParts;

/** What decision trees may ask about a syllable. */
final class Questions {
  static final List<Predicate<SyllableParts>> ABOUT_TONE =
      about(parts -> Integer.toString(parts.tone()), "1 2 3 4 5 1|2 1|3 1|4 2|3 2|4 3|4");
  static final List<Predicate<SyllableParts>> ABOUT_INITIAL =
      about(
          SyllableParts::initial,
          "b p m f d t n l g k h j q x zh ch sh r z c s y w (?:) [bpmf] [bpmfw] [bpf] [dtnl] [dt] [gkh]"
              + " [jqx] [jqxy] [zcs]h|r [zcs]h [zcs] [zcsdtn] [zcs]h?|r [mn] [mnl] [mnlryw] [yw]?"
              + " [bdg] [ptk] [ptkhqc]|ch [fhxs]|sh [bdgjz]|zh");
  static final List<Predicate<SyllableParts>> ABOUT_FINAL =
      about(
          SyllableParts::fin,
          "a.* e.* i.* u.* v.* o.* [uo].* [iv].* [uov].* [ae].* dental|retroflex i u v a e i|in|ing"
              + " ia.* ua.* u|ong uo|ou ei|en ai|an ao|ang ie|ian iu|iong .*n .*ng .*ng?");

  /** How a FINAL ends, which is what the next syllable feels of it. */
  static final List<Predicate<SyllableParts>> ABOUT_ENDING =
      about(
          SyllableParts::fin,
          ".*n .*ng .*ng? .*i .*[iv] .*[iv]|[iv]e .*u|.*o .*u|.*ao .*a .*a|e .*e e|uo dental retroflex"
              + " dental|retroflex .*ang? i|in|ing|v|vn .*u|.*o|.*ong er|retroflex");

  private Questions() {}

  private static List<Predicate<SyllableParts>> about(
      Function<SyllableParts, String> property, String patterns) {
    return Arrays.stream(patterns.split(" "))
        .map(Pattern::compile)
        .<Predicate<SyllableParts>>map(set -> parts -> set.matcher(property.apply(parts)).matches())
        .toList();
  }
}
