// The server's messages for people at the page. Each entry has phrases as Nutq's source writes them, with {} for what
// is filled in; then the Arabic, in which {1} is the first of those; then the English, if the server's will not do.
// The first entry to match wins. A test checks that every phrase is still in the source.
export const TRANSLATIONS = [
  // The server.
  [["nothing to read", "has no text to read", "{} is empty"], "لا يوجد نص يمكن قراءته", "there is nothing to read"],
  [["the server cannot be reached"], "تعذّر الوصول إلى الخادم"],
  [["the server failed"], "حدث خطأ في الخادم"],
  [["the API key is missing or wrong"], "مفتاح الخادم مفقود أو غير صحيح", "the server's key is missing or wrong"],
  [["the server is busy"], "الخادم مشغول، فحاول بعد قليل"],
  [["run pip install"], "هذا يحتاج إلى إضافة غير مثبّتة على الخادم", "this needs an extra that the server lacks"],
  [["back end needs", "back end alone"], "الصوت المختار غير متاح، فاختر غيره من الإعدادات"],
  [["the Quran is not installed"], "نص القرآن غير مثبّت على الخادم"],
  [["a {} is longer than the limit", "a word may have at most"], "في النص كلمة أطول من أن تُقرأ"],
  [["the limit is", "than the limit of", "which is the limit"], "هذا أكبر من الحد الذي يقبله الخادم"],

  // The Quran.
  [["{} is read as typed, but the mushaf has {} at {}"], "قُرئت {1} كما كُتبت، وفي المصحف {2} ({3})"],
  [["the mushaf has {} at {}, not {}"], "في المصحف {1} ({2})، لا {3}"],
  [["the mushaf has {} at {}, before {}"], "في المصحف {1} قبل {3} ({2})"],
  [["the mushaf does not have {} at {}"], "ليس في المصحف {1} في هذا الموضع ({2})"],
  [["{} is read as the mushaf's {} at {}"], "قُرئت {1} كما في المصحف: {2} ({3})"],
  [["{} has {} readings in the mushaf"], "وردت {1} في المصحف بأكثر من ضبط، فزد عليها أو اشكلها"],
  [["this passage is not in the mushaf"], "هذا النص ليس في المصحف"],
  [["it is spoken as prose"], "فقُرئ نثرًا ولم يُتلَ"],
  [["is read as typed"], "فقُرئ كما كُتب"],
  [["check the spelling"], "راجع الكتابة أو أضف الشكل", "check the spelling, or add the marks"],
  [["only Hafs is recited"], "يبدو أن النص بغير رواية حفص، ولا يُتلى هنا إلا بها"],
  [["is not a way of Hafs"], "الجمع بين هذين المقدارين للمد ليس من طرق حفص", "these two madd lengths together are not a way of Hafs"],
  [["{} is read with a sukun"], "قُرئت {1} بتسكين ما لم يُشكل منها"],
  [["{} is not a letter of the Quran's script"], "{1} ليس من حروف المصحف"],
  [["the verse in these brackets is read as ordinary text"], "قُرئت هذه الآية نثرًا، فضعها بين ﴿ ﴾ لتُتلى"],

  // Other text.
  [
    ["the emoji {} is skipped", "{} cannot be read and is skipped", "{} is not Arabic and is skipped", "{} has no sound and is skipped"],
    "تُرك {1} لأنه لا يُقرأ",
  ],
  [["the Latin word {} is read roughly"], "قُرئت الكلمة الأجنبية {1} قراءة تقريبية"],
  [["the address {} is not read out"], "لم يُقرأ العنوان {1} حرفًا حرفًا"],
  [["blocks of code are not read"], "لا تُقرأ المقاطع البرمجية"],
  [["SSML tags in plain text"], "حُذفت الوسوم ولم تُنفَّذ"],
  [["unknown character"], "في إحدى الكلمات رمز غريب"],
  [["write {}"], "في الشكل خطأ، والصواب: {1}"],

  // Files.
  [["is encrypted"], "الملف مشفَّر، فاحفظ نسخة منه بلا حماية"],
  [["the text layer is broken"], "النص المخزَّن في هذا الملف تالف، فاستعمل المستند الأصلي"],
  [["only images", "letters that no font names"], "في الملف صفحات مصوَّرة أو حروف لا يمكن قراءتها"],
  [["stores its lines backwards", "stores its ligatures backwards"], "كان النص مخزَّنًا معكوسًا فصُحِّح ترتيبه"],
  [["in the old format"], "هذه صيغة وورد القديمة، فاحفظ الملف بالصيغة الحديثة"],
  [["has verses in a mushaf font"], "في الملف آيات مكتوبة بخط يخزّن صورًا لا حروفًا، فلم تُقرأ"],
  [["is damaged", "not valid SSML", "is never closed"], "الملف تالف أو ناقص"],
  [["in a known encoding", "not valid {}", "was read as {} but could be"], "تعذّر التحقق من ترميز الملف"],
  [["not plain text", "a PDF file", "a Word document", "an EPUB book", "has no subtitles"], "لا يمكن قراءة ملف من هذا النوع"],
  [["is not read"], "تُرك جزء من الملف ولم يُقرأ"],
];
