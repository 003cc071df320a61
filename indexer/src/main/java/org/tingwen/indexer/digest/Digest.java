package org.tingwen.indexer.digest;

import java.util.List;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.lattice.SoundedText;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.items.Headliner;

/**
 * What is worked out of a story once.
 *
 * @param analysis its terms, with those of the alternatives if they are indexed
 * @param arcs where each written arc of its lattice starts in the text, and where it ends, in turn
 * @param clauses of its readable text; without audio, only of the opening
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Digest(
    Analysis analysis,
    int[] arcs,
    List<Prose.Clause> clauses,
    String headline,
    List<String> keywords) {
  /** Of a long text, so many characters are read for its headline and its summary. */
  public static final int OPENING = 2000;

  public static Digest of(Story story, Analysis analysis, SoundedText sounded) {
    int[] arcs = new int[2 * sounded.written().size()];
    for (int arc = 0; arc < sounded.written().size(); arc++) {
      arcs[2 * arc] = sounded.written().get(arc).start();
      arcs[2 * arc + 1] = sounded.written().get(arc).end();
    }
    Prose prose = Prose.opening(story, OPENING);
    var headliner = new Headliner(prose.readable().text());
    return new Digest(analysis, arcs, prose.clauses(), headliner.headline(), headliner.keywords());
  }

  /** The offset in the text at which a stretch starts that starts at a node of the lattice. */
  public int start(int node) {
    return arcs[2 * node];
  }

  /** The offset in the text at which a stretch ends that ends at a node. */
  public int end(int node) {
    return arcs[2 * node - 1];
  }
}
