package org.tingwen.recognizer.install;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The models that are installed by name, each pinned to one archive of sherpa-onnx's releases. */
enum PublishedModel {
  /** Not the one of 2025-09-09, which is tuned for Cantonese. */
  SENSEVOICE(
      "sherpa-onnx-sense-voice-zh-en-ja-ko-yue-int8-2024-07-17.tar.bz2",
      163_002_883,
      "7d1efa2138a65b0b488df37f8b89e3d91a60676e416f515b952358d83dfd347e",
      "SenseVoice-Small, by Alibaba's FunAudioLLM, is under the FunASR Model Open Source License"
          + " Agreement 1.1, which asks for attribution and sets further conditions:"
          + " https://github.com/modelscope/FunASR/blob/main/MODEL_LICENSE"),
  ZIPFORMER(
      "sherpa-onnx-zipformer-ctc-zh-int8-2025-07-03.tar.bz2",
      301_377_906,
      "f3ad1814fea34c407eab0cc3df6f6b625419ac9a60d8aebd8efe772a8e85ef67",
      "The Zipformer CTC model is published by k2-fsa, and we found no licence stated for its"
          + " weights. Ask before you rely on it: https://github.com/k2-fsa/sherpa-onnx");

  static final String RELEASES =
      "https://github.com/k2-fsa/sherpa-onnx/releases/download/asr-models";

  final String archive;
  final long bytes;
  final String sha256;
  final String licence;

  PublishedModel(String archive, long bytes, String sha256, String licence) {
    this.archive = archive;
    this.bytes = bytes;
    this.sha256 = sha256;
    this.licence = licence;
  }

  static Optional<PublishedModel> named(String name) {
    return Stream.of(values()).filter(model -> model.toString().equals(name)).findFirst();
  }

  /** As in "sensevoice or zipformer". */
  static String names() {
    return String.join(" or ", Stream.of(values()).map(PublishedModel::toString).toList());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
