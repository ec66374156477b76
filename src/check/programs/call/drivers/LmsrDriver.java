// Calls a Java method for lmsr. ../languages.hpp describes the protocol.
import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.stream.*;

public final class LmsrDriver {
  static boolean isLength(Class<?> type) {
    return type == int.class || type == long.class;
  }

  static String modeOf(Class<?> type, String generic) {
    if (type == byte[].class) return "bytes";
    boolean isText = type == char[].class || CharSequence.class.isAssignableFrom(type);
    return isText || generic.contains("Character") ? "text" : "ints";
  }

  static Object argument(Class<?> type, String mode, String text) {
    if (type == byte[].class) return text.getBytes(StandardCharsets.ISO_8859_1);
    if (type == char[].class) return text.toCharArray();
    if (type == StringBuilder.class) return new StringBuilder(text);
    if (CharSequence.class.isAssignableFrom(type)) return text;
    if (mode.equals("text")) return text.chars().mapToObj(c -> (char) c).collect(Collectors.toList());
    IntStream numbers = text.isEmpty() ? IntStream.empty() : Stream.of(text.split(" ")).mapToInt(Integer::parseInt);
    if (type == int[].class) return numbers.toArray();
    if (type == long[].class) return numbers.asLongStream().toArray();
    return type.isArray() ? numbers.boxed().toArray(Integer[]::new) : numbers.boxed().collect(Collectors.toList());
  }

  static List<?> items(Object sequence) {
    if (sequence instanceof List) return (List<?>) sequence;
    if (sequence instanceof CharSequence) return items(sequence.toString().toCharArray());
    return IntStream.range(0, Array.getLength(sequence)).mapToObj(i -> Array.get(sequence, i)).collect(Collectors.toList());
  }

  static String shown(Object answer) {
    if (answer instanceof Optional) return shown(((Optional<?>) answer).orElse(null));
    if (answer instanceof byte[]) return '"' + new String((byte[]) answer, StandardCharsets.ISO_8859_1);
    if (answer instanceof CharSequence) return "\"" + answer;
    if (answer == null || !(answer instanceof List || answer.getClass().isArray())) return String.valueOf(answer);
    boolean isText = items(answer).stream().allMatch(item -> item instanceof Character);
    return items(answer).stream().map(String::valueOf).collect(Collectors.joining(isText ? "" : " ", isText ? "\"" : "[", ""));
  }

  public static void main(String[] given) throws Throwable {
    int strings = Integer.parseInt(given[2]);
    Method method = Stream.of(Class.forName(given[0]).getDeclaredMethods())
        .filter(each -> each.getName().equals(given[1]) && each.getParameterCount() <= 2 * strings)
        .filter(each -> Stream.of(each.getParameterTypes()).filter(type -> !isLength(type)).count() == strings)
        .min(Comparator.comparing(Method::getParameterCount).thenComparing(Method::toString))
        .orElseThrow(() -> new NoSuchMethodException(given[1] + " must take " + strings + " string(s), with or without lengths"));
    method.setAccessible(true);
    Class<?>[] types = method.getParameterTypes();
    int first = isLength(types[0]) ? 1 : 0;
    String mode = modeOf(types[first], method.getGenericParameterTypes()[first].getTypeName());
    String encoding = mode.equals("bytes") ? "ISO-8859-1" : "UTF-8";
    PrintStream answers = new PrintStream(new BufferedOutputStream(new FileOutputStream("/dev/fd/3")), false, encoding);
    if (System.getenv("LMSR_MODE").equals("describe")) {
      answers.append(mode + "\n").flush();
      System.exit(0);
    }
    Object owner = null;
    if (!Modifier.isStatic(method.getModifiers())) {
      Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
      constructor.setAccessible(true);
      owner = constructor.newInstance();
    }
    BufferedReader cases = new BufferedReader(new InputStreamReader(new FileInputStream("/dev/fd/4"), encoding));
    for (String line; (line = cases.readLine()) != null; ) {
      String[] texts = line.split("\t", -1);
      Object[] arguments = new Object[types.length];
      List<Object> made = new ArrayList<>();
      for (int i = 0; i < types.length; ++i) {
        if (!isLength(types[i])) made.add(arguments[i] = argument(types[i], mode, texts[made.size()]));
      }
      for (int i = 0, lengths = 0; i < types.length; ++i) {
        if (isLength(types[i])) arguments[i] = items(made.get(lengths++)).size();
      }
      try {
        Object answer = method.invoke(owner, arguments);
        answers.append(shown(method.getReturnType() == void.class ? made.get(0) : answer).replace("\n", "\\n") + "\n").flush();
      } catch (InvocationTargetException thrown) {
        throw thrown.getCause();
      }
    }
    System.exit(0);
  }
}
