"""Read an instructor's course folder, as docs/courses.md describes it."""

from tutor.course.folder import load_course

__all__ = ["load_course"]
