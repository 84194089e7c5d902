# What the reading of a project could not settle. Each becomes a row of the log, and leaves the audit incomplete.

titles:
  unread_column: {id: Kolom tabel yang tidak dibaca, en: A column of the table that was not read}
  convention: {id: Judul kolom yang bertentangan dengan pengaturan, en: A heading that clashes with a setting}
  lacking_forces: {id: Gaya yang dimiliki batang lain, en: Forces that the other members have}
  unfactored: {id: Gaya yang mungkin belum berfaktor, en: Forces that may be unfactored}
  length: {id: Panjang yang diambil dari stasiun, en: A length that was taken from the stations}
  units: {id: Satuan gaya, en: Units of the forces}
text: {id: '{text}', en: '{text}'}

unread_column:
  id: '{label}: kolom {heading} berisi data, tetapi judulnya tidak dikenal. {remedy}'
  en: '{label}: the column {heading} holds data, but its heading is not known. {remedy}'
beside_forces:
  id: >
    {label}: kolom {heading} memberi {name} yang tidak dipakai, sebab {name} dibaca dari tabel elemen. Tulis nilai yang
    sama di tabel elemen, atau lewati kolom ini: reading: {{ignore: [{heading}]}}.
  en: >
    {label}: the column {heading} gives a value of {name} that was not used, because {name} is read from the table of
    elements. Give the same value there, or pass over the column: reading: {{ignore: [{heading}]}}.
allowable_heading:
  id: >
    {label}: {heading} adalah gaya untuk desain kekuatan izin (ASD), padahal metodenya LRFD. Tulis method: ASD di berkas
    proyek. Bila gayanya sudah terfaktor, tulis reading: {{headings: {{{heading}: {name}}}}}.
  en: >
    {label}: {heading} is a force for allowable strength design (ASD), but the method is LRFD. Write method: ASD in the
    project file. If the forces are factored, write reading: {{headings: {{{heading}: {name}}}}}.
columns_in_tension:
  id: >
    {label}: di bawah {heading} angka positif berarti tarik, sehingga tidak ada kolom yang diperiksa terhadap tekan. Bila
    tekan positif, tulis di berkas proyek: reading: {{positive_axial: compression, headings: {{{heading}: {unsigned}}}}}.
    Bila memang tarik, tulis reading: {{positive_axial: tension}}.
  en: >
    {label}: under {heading} a positive number is tension, so no column was checked for compression. If compression is
    positive, write in the project file: reading: {{positive_axial: compression, headings: {{{heading}: {unsigned}}}}}.
    If it is tension, write reading: {{positive_axial: tension}}.
lacks_combinations:
  id: >
    tidak ada gaya untuk {names}, padahal batang lain dalam tabel yang sama memilikinya. Tambahkan barisnya. Bila tabel
    hanya memuat baris yang menentukan, tulis di berkas proyek: settings: {{governing_forces_only: yes}}.
  en: >
    there are no forces for {names}, though other members in the same table have them. Add the rows. If the table holds
    only the rows that govern, write in the project file: settings: {{governing_forces_only: yes}}.
lacks_stations:
  id: >
    stasiun {name} berhenti lebih awal daripada stasiun kombinasi lain. Tambahkan barisnya. Bila tabel hanya memuat
    baris yang menentukan, tulis di berkas proyek: settings: {{governing_forces_only: yes}}.
  en: >
    the stations of {name} stop sooner than those of another combination. Add the rows. If the table holds only the
    rows that govern, write in the project file: settings: {{governing_forces_only: yes}}.
empty_combination:
  id: >
    {place}: sel ini kosong, sehingga barisnya diperiksa sebagai gaya terfaktor tersendiri. Tulis nama kasus beban atau
    kombinasinya pada setiap baris, atau gabungkan (merge) sel-sel yang sama namanya.
  en: >
    {place}: this cell is empty, so its row was checked as factored forces on their own. Write the name of the load case
    or combination in every row, or merge the cells that share a name.
words_may_name_cases:
  id: >
    {label}: beberapa baris berada di tempat yang sama, dan masing-masing diperiksa sebagai gaya terfaktor. Kolom {heading}
    tidak dibaca, padahal mungkin berisi nama kasus beban. Bila demikian, ganti judulnya menjadi "kombinasi". Bila bukan,
    ganti judulnya menjadi "Keterangan".
  en: >
    {label}: several rows are at one place, and each was checked as factored forces. The column {heading} was not read, but
    it may name load cases. If it does, change its heading to "combination". If it does not, change its heading to "Notes".
named_like_a_case:
  id: >
    {label}: gayanya diperiksa sebagai gaya terfaktor, padahal {name} seperti nama kasus beban. Tambahkan kolom
    "kombinasi", dan tulis nama kasus beban atau kombinasinya pada setiap baris.
  en: >
    {label}: its forces were checked as factored, but {name} reads like the name of a load case. Add a column
    "combination", and write the name of the load case or combination in every row.
maybe_cases:
  id: >
    {names} diperiksa apa adanya, padahal namanya seperti kasus beban tak berfaktor. Cantumkan masing-masing di bawah
    elements: kasus beban sebagai {cases}: [{{id: {first}, type: JENIS_BEBAN}}], atau kombinasi terfaktor sebagai
    {combinations}: [{{id: {first}}}].
  en: >
    {names} were checked as given, but are named like unfactored load cases. List each under elements: a load case as
    {cases}: [{{id: {first}, type: TYPE_OF_LOAD}}], or a factored combination as {combinations}: [{{id: {first}}}].
maybe_service:
  id: >
    {names} diperiksa dengan LRFD, padahal namanya seperti kombinasi layan. Berikan gaya terfaktor, atau tulis
    method: ASD. Bila gayanya sudah terfaktor, cantumkan di bawah elements: {combinations}: [{{id: {first}}}].
  en: >
    the forces of {names} were checked by LRFD, but are named like a service combination. Give factored forces, or write
    method: ASD. If they are factored, list each under elements: {combinations}: [{{id: {first}}}].
length_decides:
  id: >
    {name} diambil dari stasiun terakhir, padahal stasiun dapat berhenti di muka joint, dan batang ini gagal bila
    {percent}% lebih panjang. Berikan {name} di tabel elemen.
  en: >
    {name} was taken from the last station, but stations may stop at the face of a joint, and the member fails if it is
    {percent}% longer. Give {name} in the table of elements.
small_forces:
  id: >
    Satuan gaya diragukan: rasio tertinggi seluruh audit hanya {ratio}. Periksa satuan di judul kolom. Bila gayanya
    memang sekecil itu, tulis di berkas proyek: reading: {{small_forces: true}}.
  en: >
    The units of the forces are in doubt: the highest ratio of the whole audit is only {ratio}. Check the units in the
    headings. If the forces are really so small, write in the project file: reading: {{small_forces: true}}.

# What was taken or replaced while reading. These leave no gap.
length_from_stations:
  id: '{name} diambil sama dengan stasiun terakhir gaya batang'
  en: "{name} is taken as the last station of the member's forces"
nothing: {id: tidak diberikan, en: not given}
overridden:
  notice: {id: "{changes}", en: "{changes}"}
  section: {id: penampang, en: section}
  own:
    id: '{elements}: {name} ditulis {old}, tetapi kelompok membuatnya diperiksa sebagai {new}.'
    en: '{elements}: {name} was given as {old}, but a group has it checked as {new}.'
  analysed:
    id: '{elements}: {name} dianalisis sebagai {old}, diperiksa sebagai {new}.'
    en: '{elements}: {name} analysed as {old}, checked as {new}.'
  exported:
    id: '{elements}: {name} dari model {old}, diperiksa sebagai {new}.'
    en: '{elements}: {name} is {old} by the model, checked as {new}.'
  kind:
    id: '{elements}: dibaca sebagai "{old}", diperiksa sebagai "{new}".'
    en: '{elements}: read as "{old}", checked as "{new}".'
  by_group:
    id: '{elements}: {name} diatur oleh kelompok, sehingga nilainya pada tabel gaya tidak dipakai.'
    en: '{elements}: a group settles {name}, so its values in the table of forces are not used.'
  by_forces:
    id: '{elements}: {name} pada tabel gaya berbeda dari baris batangnya. Nilai tabel gaya yang dipakai.'
    en: '{elements}: {name} in the table of forces differs from that in the row of the member. The table of forces is followed.'
  others:
    id: 'Juga diganti pada {elements}.'
    en: 'It was also replaced for {elements}.'
