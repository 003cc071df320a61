package org.tingwen.trainer.neural;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tingwen.recognizer.acoustic.NeuralModel;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.trainer.network.Chain;
import org.tingwen.trainer.network.Layer;
import org.tingwen.trainer.network.Linear;
import org.tingwen.trainer.network.OnnxGraph;
import org.tingwen.trainer.network.OnnxWeights;

/**
 * The networks of a model file, whose scores are averaged. Each is trained by itself, so their
 * mistakes differ and partly cancel.
 */
record Ensemble(StateTying tying, List<AcousticNetwork> networks) {
  /** Names the networks' architectures. A file without it has one network of the first. */
  private static final String METADATA_KEY = "tingwen.networks";

  /** The networks of a file, as near as 8 bits kept them. They score alike under these priors. */
  static Ensemble restored(byte[] onnx, StateTying tying, float[] logPriors) throws IOException {
    List<AcousticNetwork> networks = new ArrayList<>();
    List<Linear> heads = new ArrayList<>();
    List<Layer> exported = new ArrayList<>();
    for (String name : architectures(onnx)) {
      var network = new AcousticNetwork(Architecture.named(name), tying.senoneCount(), 0);
      Linear merged = Linear.output(Architecture.WIDTH, tying.senoneCount());
      networks.add(network);
      heads.add(merged);
      exported.add(network.under(merged));
    }
    OnnxWeights.restore(new Chain(exported), onnx);
    for (int i = 0; i < networks.size(); i++) {
      networks.get(i).split(heads.get(i), logPriors);
    }
    return new Ensemble(tying, networks);
  }

  /** The file of a file's first network alone; none if it has no other. */
  static Optional<byte[]> firstOf(byte[] onnx) throws IOException {
    if (architectures(onnx).size() == 1) {
      return Optional.empty();
    }
    try (NeuralModel model = NeuralModel.parse(onnx)) {
      float[] anyPriors = new float[model.tying().senoneCount()];
      Ensemble all = restored(onnx, model.tying(), anyPriors);
      return Optional.of(new Ensemble(all.tying, all.networks.subList(0, 1)).toOnnx(anyPriors));
    }
  }

  private static List<String> architectures(byte[] onnx) throws IOException {
    String names =
        OnnxWeights.metadata(onnx).getOrDefault(METADATA_KEY, Architecture.LONG_CONTEXT.name());
    return List.of(names.split(",", -1));
  }

  /** These networks, and untrained ones until there are so many. */
  Ensemble grownTo(int size) {
    List<AcousticNetwork> grown = new ArrayList<>(networks);
    Architecture[] kinds = Architecture.values();
    for (int place = networks.size(); place < size; place++) {
      grown.add(new AcousticNetwork(kinds[place % kinds.length], tying.senoneCount(), place));
    }
    return new Ensemble(tying, grown);
  }

  byte[] toOnnx(float[] logPriors) throws IOException {
    Map<String, String> metadata = new TreeMap<>(NeuralModel.metadata(tying));
    metadata.put(
        METADATA_KEY,
        networks.stream().map(one -> one.architecture().name()).collect(Collectors.joining(",")));
    return OnnxGraph.export(
        (graph, input) ->
            graph.mean(
                networks.stream()
                    .map(network -> network.forRecognition(logPriors).export(graph, input))
                    .toList()),
        NeuralModel.INPUT,
        NeuralFeatures.STACK * NeuralFeatures.WIDTH,
        metadata);
  }
}
