# What is wrong with a command, or with the writing of its files.

interrupted:
  id: Dihentikan. Tidak ada keluaran yang tertulis sebagian.
  en: Interrupted. No output is left half written.
internal_error:
  id: |-
    Program ini mengalami kesalahan internal, sehingga tidak ada hasil. Ini bukan penilaian atas desain Anda.
    Laporkan baris di bawah ini beserta berkas masukannya. Variabel lingkungan {switch}=1 menampilkan rinciannya.
  en: |-
    The program met an internal error, so there is no result. This says nothing about your design.
    Please report the line below with your input files. The environment variable {switch}=1 shows the details.
no_terminal:
  id: "Keluaran standar tidak dapat ditulis: {reason}. Kosongkan ruang penyimpanan, atau arahkan ke tempat lain."
  en: "Standard output cannot be written: {reason}. Free some space, or send it somewhere else."
set_aside:
  id: "Berkas dari proses sebelumnya, kini diganti namanya: {names}"
  en: "From an earlier run, and now renamed: {names}"
edition_form:
  id: Ini tidak menyebut standar dan edisinya.
  en: This does not name a standard and an edition.
  remedy:
    id: Tulis seperti sni-1729=2020.
    en: Write it as sni-1729=2020.
two_editions:
  id: Ada dua edisi {standard} yang diberikan.
  en: Two editions of {standard} are given.
  remedy:
    id: Berikan salah satunya.
    en: Give one of them.
file_exists:
  id: Berkas ini sudah ada.
  en: This file is already there.
  remedy:
    id: Pilih folder lain, atau hapus berkas itu.
    en: Choose another folder, or remove the file.
unwritable_name:
  id: Nama ini bukan teks UTF-8, sehingga tidak dapat ditulis dalam berkas proyek.
  en: This name is not UTF-8 text, so a project file cannot hold it.
  remedy:
    id: Ganti nama berkas atau foldernya.
    en: Rename the file or its folder.
writable_folder:
  id: Pilih folder yang boleh Anda tulisi.
  en: Choose a folder that you may write to.
unknown_format:
  id: Format "{name}" tidak dikenal.
  en: '"{name}" is not a format.'
sheet_count:
  id: '"{asked}" bukan jumlah lembar perhitungan.'
  en: '"{asked}" is not a number of sheets.'
  remedy:
    id: Berikan bilangan bulat, atau "all".
    en: Give a whole number, or "all".
replaces_input:
  id: Keluaran ini akan menimpa salah satu masukan.
  en: This output would replace one of the inputs.
  remedy:
    id: Pilih folder lain dengan --out.
    en: Choose another folder with --out.
last_backslash:
  id: Tanda \ di akhir nama folder ini membuat Windows salah membaca sisa perintah.
  en: The \ at the end of this folder's name makes Windows misread the rest of the command.
  remedy:
    id: Hapus tanda \ yang terakhir itu.
    en: Leave out that last \.
locked_output:
  id: Ini tidak dapat ditulis.
  en: This cannot be written.
  remedy:
    id: Tutup jika sedang dibuka di Excel atau program lain, atau pilih folder lain dengan --out.
    en: Close it if it is open in Excel or another program, or choose another folder with --out.
unwritable:
  id: 'Ini tidak dapat ditulis: {reason}.'
  en: 'This cannot be written: {reason}.'
  remedy:
    id: Kosongkan ruang penyimpanan, atau pilih folder lain dengan --out.
    en: Free some space, or choose another folder with --out.
nothing_to_compare:
  id: Tidak ada pembanding untuk proyek ini.
  en: There is nothing to compare the project with.
  remedy:
    id: Berikan proyek atau log.json kedua, atau sebut edisi lain, seperti --edition sni-1729=2020.
    en: Give a second project or log.json, or name another edition, as in --edition sni-1729=2020.
shared_id:
  id: '"{element}" adalah id sebuah {names}.'
  en: '"{element}" is the id of a {names}.'
  remedy:
    id: Tambahkan --kind.
    en: Add --kind.
no_two_editions:
  id: Ini tidak menyebut dua edisi dari satu standar.
  en: This does not name two editions of one standard.
  remedy:
    id: 'Tulis seperti: rules diff sni-1729=2015 sni-1729=2020. Satu paket saja akan dibandingkan dengan induknya.'
    en: 'Write it as: rules diff sni-1729=2015 sni-1729=2020. One pack alone is set against its parent.'
no_rule:
  id: Tidak ada aturan bernama "{name}".
  en: No rule is called "{name}".
no_such_rule_file:
  id: Tidak ada contoh atau aturan untuk diuji dalam berkas yang jalurnya memuat "{text}".
  en: There is no example or rule to test in a file whose path holds "{text}".
  remedy:
    id: Tulis sebagian dari nama berkas atau nama foldernya.
    en: Give a part of the name of the file, or of its folder.
no_field:
  id: Pemeriksaan tidak memiliki "{name}".
  en: A check has no "{name}".
