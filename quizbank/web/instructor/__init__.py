"""The instructor's pages: the bank, problem sets, issued papers and the class."""

from flask import Blueprint

from quizbank.web.instructor import browsing, downloads, papers, students

pages = Blueprint(
    "instructor",
    __name__,
    url_prefix="/instructor",
    template_folder="templates",
    static_folder="static",
)
pages.get("")(browsing.home)
pages.get("/problem")(browsing.preview)
pages.get("/set")(downloads.compose)
pages.get("/set/<any(pdf, moodle):kind>")(downloads.ready)
pages.get("/set/<any(pdf, moodle):kind>/file")(downloads.download)
pages.get("/papers")(papers.papers)
pages.get("/papers/report")(papers.report)
pages.get("/papers/gradebook.<any(csv, xlsx):ending>")(papers.gradebook)
pages.get("/class")(students.students)
pages.post("/class/roster")(students.upload)
pages.post("/class/add")(students.add)
pages.post("/class/<any(reset, remove):action>")(students.change)
