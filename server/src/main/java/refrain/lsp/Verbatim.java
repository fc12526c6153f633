package refrain.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** JSON to be sent as it is. Elsewhere, a key whose value is null is left out. */
@JsonAdapter(Verbatim.Adapter.class)
record Verbatim(JsonElement json) {
  static final Verbatim NULL = new Verbatim(JsonNull.INSTANCE);

  static final class Adapter extends TypeAdapter<Verbatim> {
    @Override
    public void write(JsonWriter out, Verbatim value) throws IOException {
      out.jsonValue(value.json().toString());
    }

    @Override
    public Verbatim read(JsonReader in) {
      return new Verbatim(JsonParser.parseReader(in));
    }
  }
}
